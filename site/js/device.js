// What must be known of an iPhone or an iPad.

const { platform, maxTouchPoints, userAgent } = navigator;

/** An iPad says that it is a Mac. These two facts give it away. */
export const iPadAsMac = platform === "MacIntel" && maxTouchPoints > 1 ? { platform, maxTouchPoints } : undefined;
export const isIOS = Boolean(iPadAsMac) || /iPad|iPhone|iPod/.test(userAgent);
