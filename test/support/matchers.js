expect.extend({
  /** Within a relative tolerance, which suits figures of any size. */
  toBeNear(received, expected, tolerance = 1e-9) {
    return {
      pass: typeof received === "number" && Math.abs(received - expected) <= tolerance * Math.abs(expected),
      message: () =>
        `${this.utils.printReceived(received)} against ${expected}, with a relative tolerance of ${tolerance}`,
    };
  },
  /** A number that rounds to the digits of a printed figure. */
  toPrintAs(received, printed) {
    const shown = typeof received === "number" ? received.toFixed(printed.split(".")[1]?.length ?? 0) : undefined;
    return { pass: shown === printed, message: () => `${this.utils.printReceived(received)} against ${printed}` };
  },
});
