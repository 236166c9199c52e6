// Savepoints in plain SQL, for `transactional()`.
export function sqlSavepoints<T>(run: (t: T, sql: string) => unknown) {
  let count = 0;
  return async (t: T, use: (t: T) => Promise<void>) => {
    const name = `s${count++}`;
    await run(t, `SAVEPOINT ${name}`);
    try {
      await use(t);
    } catch (error) {
      await run(t, `ROLLBACK TO SAVEPOINT ${name}`);
      await run(t, `RELEASE SAVEPOINT ${name}`); // or the server keeps it, and a lock, until the end
      throw error;
    }
    await run(t, `RELEASE SAVEPOINT ${name}`);
  };
}
