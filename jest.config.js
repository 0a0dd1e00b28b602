const shared = {
  testEnvironment: "node",
  transform: { "\\.tsx?$": ["ts-jest", { diagnostics: false }] },
  setupFilesAfterEnv: ["<rootDir>/test/support/matchers.js"],
  // Looked up through Jest's sandbox, Math makes numeric tests several times as slow.
  sandboxInjectedGlobals: ["Math"],
  roots: ["<rootDir>/src", "<rootDir>/test"],
};

module.exports = {
  // Some tests start the command, a browser or LibreOffice, on machines of any speed.
  testTimeout: 180_000,
  projects: [
    { ...shared, displayName: "unit", testRegex: "/test/(?!e2e/|release/).*\\.test\\.js$" },
    {
      ...shared,
      displayName: "e2e",
      globalSetup: "<rootDir>/test/e2e/buildSandbox.js",
      testRegex: "/test/e2e/.*\\.test\\.js$",
    },
    { ...shared, displayName: "release", testRegex: "/test/release/.*\\.test\\.js$" },
  ],
};
