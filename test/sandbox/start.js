const { buildPage, startSandbox } = require("./server");

const ANY_FREE_PORT = 0;

async function main() {
  await buildPage();
  const { url } = await startSandbox(Number(process.env.PORT ?? 8080)).catch((error) => {
    if (error.code !== "EADDRINUSE") throw error;
    return startSandbox(ANY_FREE_PORT);
  });
  console.log(`The sandbox (not Excel) is at ${url}`);
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
