// npm installs every development tool again to build from git, which takes minutes: run this before a release.
const { pathToFileURL } = require("node:url");
const { inFolder, ROOT } = require("../support/command");
const { expectWorksFrom, runIn } = require("../support/install");

test("it builds itself and works when installed from a git URL", () => {
  const repository = inFolder("repository");
  const git = (...given) =>
    runIn(ROOT)(
      "git",
      `--git-dir=${repository}`,
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.org",
      ...given,
    );
  git("init", "--bare");
  git("--work-tree=.", "add", "--all");
  git("--work-tree=.", "commit", "--no-gpg-sign", "--message", "The working tree");
  expectWorksFrom(`git+${pathToFileURL(repository)}`, "fromGit");
}, 600_000);
