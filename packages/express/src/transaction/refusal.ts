/** Where the libraries keep the driver's own error. */
const WRAPPERS = ['cause', 'parent', 'driverError', 'meta', 'driverAdapterError'];
/** An SQLSTATE, a constraint or a conflict of Prisma's, or SQLite's words for either. */
const FROM_DATABASE =
  /^((\d[\dA-Z]|P0)[\dA-Z]{3}|P20(02|03|04|11|34)|SQLITE_(CONSTRAINT|BUSY)\w*|SIGNALBOX_TRANSACTION_FAILED)$/;
/** A lost connection, a server that is stopping or failing, and "completion unknown". */
const INCONCLUSIVE = /^(08|5|70|40003)/;

/** True for an error of a commit in which the database says that it kept nothing. */
export function isRefusal(error: unknown, depthLeft = 4): boolean {
  if (typeof error !== 'object' || error === null || depthLeft === 0) return false;
  const { code, originalCode, sqlState } = Object(error);
  return (
    [code, originalCode, sqlState].some(
      (one) => typeof one === 'string' && FROM_DATABASE.test(one) && !INCONCLUSIVE.test(one),
    ) || WRAPPERS.some((key) => isRefusal(Reflect.get(error, key), depthLeft - 1))
  );
}
