const path = require("node:path");
const { DefinePlugin } = require("webpack");
const { version } = require("./package.json");
const { OldestEnginesPlugin } = require("./scripts/oldestEngines");
const { StaticFilesPlugin } = require("./scripts/staticFiles");

const part = (name, dependOn) => ({ import: `./src/taskpane/parts/${name}.ts`, dependOn });

module.exports = {
  mode: "production",
  target: ["web", "es2020"],
  entry: {
    functions: "./src/functions/functions.ts",
    // The page loads functions.js first, so what both use ships once.
    taskpane: { import: "./src/taskpane/taskpane.tsx", dependOn: "functions" },
    // These load when they are first needed.
    sites: part("sites", "taskpane"),
    results: part("results", "sites"),
    study: part("study", "sites"),
    patterns: part("patterns", "taskpane"),
    help: part("help", "taskpane"),
  },
  output: { path: path.join(__dirname, "dist"), clean: true, globalObject: "globalThis" },
  // Should a cache pair scripts of two releases, a name is then missing, and never that of something else.
  optimization: { mangleExports: false },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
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
