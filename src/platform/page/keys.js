// SDL would swallow every shortcut. These listeners come before its own, and keep from it those
// that are the browser's.

const BROWSER_KEYS = ["F5", "F6", "F11", "F12"];
// With Ctrl or Cmd: select, copy, cut, undo, redo, save, open and moving in a text box.
const GAME_SHORTCUTS = /^([acxzyso]|Arrow(Left|Right)|Backspace|Delete|Home|End|Control|Meta|Shift)$/i;

function isBrowsers(event) {
    if (event.getModifierState("AltGraph")) {
        return false;
    }
    if (event.ctrlKey || event.metaKey) {
        const isLatin = /^[ -~]+$/.test(event.key);
        return !GAME_SHORTCUTS.test(isLatin ? event.key : event.code.replace("Key", ""));
    }
    return BROWSER_KEYS.includes(event.key) || (event.altKey && /^(Arrow|Home|d$)/.test(event.key));
}

export function shareKeys(takeClipboard) {
    const keep = (event) => event.isTrusted && isBrowsers(event) && event.stopImmediatePropagation();
    addEventListener("keydown", keep, true);
    // Only a paste of the browser's own has the text, so the game gets its Ctrl+V after that.
    addEventListener("paste", (event) => {
        takeClipboard(event.clipboardData.getData("text").slice(0, 4096));
        for (const type of ["keydown", "keyup"]) {
            dispatchEvent(new KeyboardEvent(type, { key: "v", code: "KeyV", keyCode: 86, ctrlKey: true }));
        }
    });
}
