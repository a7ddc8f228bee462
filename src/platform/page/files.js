// Files that the player drops or picks, and those that they download.
import { writeFile } from "./resources.js";

const LARGEST = 128 * 1024 * 1024; // of a stored file, which no other kind may exceed
const DOWNLOAD_MS = 60000;

// Files that come together go in one folder, so that a map finds its tables.
export function takeFiles(fs, chooser, open) {
    let arrivals = 0;
    async function take(files) {
        const folder = `/tmp/arrival-${++arrivals}`;
        const pathOf = (file) => `${folder}/${file.name.replaceAll("/", "_")}`;
        for (const file of files) {
            // One byte too many is enough for the game to say what is wrong.
            const bytes = await file.slice(0, LARGEST + 1).arrayBuffer().catch(() => null);
            bytes ? writeFile(fs, pathOf(file), new Uint8Array(bytes)) : fs.mkdirTree(pathOf(file));
        }
        if (files.length > 0) {
            open(pathOf(files.find((file) => /\.map$/i.test(file.name)) ?? files[0]));
        }
    }
    chooser.addEventListener("change", () => take([...chooser.files]).then(() => (chooser.value = "")));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
        event.preventDefault();
        take([...event.dataTransfer.files]);
    });
}

export function download(fs, path) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([fs.readFile(path)], { type: "application/octet-stream" }));
    link.download = path.slice(path.lastIndexOf("/") + 1);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
}
