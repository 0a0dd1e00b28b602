const path = require("node:path");
const { DefinePlugin } = require("webpack");
const { version } = require("./package.json");
const { OldestEnginesPlugin } = require("./scripts/oldestEngines");
const { StaticFilesPlugin } = require("./scripts/staticFiles");

module.exports = {
  mode: "production",
  target: ["web", "es2020"],
  entry: {
    functions: "./src/functions/functions.ts",
    taskpane: "./src/taskpane/taskpane.tsx",
  },
  output: { path: path.join(__dirname, "dist"), clean: true },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      {
        test: /functions[\\/]table\.ts$/,
        issuer: /functions[\\/]examples\.ts$/,
        enforce: "post",
        loader: require.resolve("./scripts/examplesOnly"),
      },
      {
        test: /\.tsx?$/,
        loader: "ts-loader",
        // `npm run typecheck` checks the types. ES modules let webpack drop what the add-in does not use.
        options: { transpileOnly: true, compilerOptions: { module: "esnext", moduleResolution: "bundler" } },
      },
    ],
  },
  plugins: [
    new DefinePlugin({ ADD_IN_VERSION: JSON.stringify(version) }),
    new StaticFilesPlugin(),
    new OldestEnginesPlugin(),
  ],
  performance: false,
  stats: "errors-warnings",
};
