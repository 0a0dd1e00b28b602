/** The package's version, which webpack writes in. */
declare const ADD_IN_VERSION: string;
