const { buildPage } = require("../sandbox/server");

module.exports = async () => void (await buildPage());
