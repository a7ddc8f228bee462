// Emscripten passes on none of node's environment by itself.
Module.preRun = [() => Object.assign(ENV, process.env)];
