// The functions of platform/browser.h, and two of platform.h, for Emscripten's linker. Each only
// passes the call on to the page, which main.js gives as Module.page.
mergeInto(LibraryManager.library, {
    browser_host: function (guest) {
        Module.page.host(guest);
    },
    browser_choose_files: function () {
        Module.page.chooseFiles();
    },
    browser_download: function (path) {
        Module.page.download(UTF8ToString(path));
    },
    browser_copy: function (text) {
        Module.page.copy(UTF8ToString(text));
    },
    browser_set_fullscreen: function (fullscreen) {
        Module.page.setFullscreen(Boolean(fullscreen));
    },
    platform_fetch_resource: function (relative) {
        return Module.page.fetchResource(UTF8ToString(relative));
    },
    platform_has_gpu: function () {
        return Module.page.hasGpu();
    },
});
