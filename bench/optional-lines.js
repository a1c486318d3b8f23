/** `lines`, or undefined in a version that lacks it. @type {((path: string) => import("enumerant").Enumerator<string>) | undefined} */
export const lines = await import("enumerant/io").then(
  (io) => io.lines,
  (error) => {
    if (!/^ERR_(PACKAGE_PATH_NOT_EXPORTED|MODULE_NOT_FOUND)$/.test(error.code)) throw error;
    return undefined;
  },
);
