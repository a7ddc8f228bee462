# The game for Windows and for a browser. .make/ports has their rules, which are read only once the
# libraries' sources are there.

PORT_SOURCES := libsdl2 libsdl2-image libsdl2-mixer freetype harfbuzz fribidi libcsv expat libogg \
	libvorbis libzip zlib utf8proc
PORT ?= 8000
port = BUILD=$(BUILD) VERSION=$(VERSION) CCACHE=$(shell command -v ccache) \
	$(MAKE) $(JOBS) -f .make/ports/$(1).mk

.PHONY: windows web serve test-windows test-web

windows: ## cross-build a zip for Windows in build/dist
	@.make/need game ports windows
	@.make/ports/sources $(BUILD)/sources $(PORT_SOURCES)
	@$(MAKE) $(JOBS) resources
	@+$(call port,windows)

web: ## write the game as a static site in build/web
	@.make/need game ports web
	@.make/ports/sources $(BUILD)/sources $(PORT_SOURCES) xz-utils
	@$(MAKE) $(JOBS) resources
	@+$(call port,web)

serve: web ## play that site, on the loopback address at PORT=8000
	python3 -m http.server --bind 127.0.0.1 --directory $(BUILD)/web $(PORT)

test-windows: windows ## play the zip under wine
	@.make/need test wine
	@$(MAKE) $(JOBS) all
	@BUILD=$(BUILD) ZIP=$(BUILD)/dist/longway-$(VERSION)-windows.zip tests/run tests/ports/wine.sh

test-web: web $(BUILD)/node_modules/playwright-core ## play the site in Chromium, and its rules under node
	@.make/need test browser
	@$(MAKE) $(JOBS) all
	@+$(call port,web) commands
	@BUILD=$(BUILD) tests/run tests/ports/node.sh tests/ports/browser.js

$(BUILD)/node_modules/playwright-core:
	@.make/need browser
	@npm install --silent --no-save --prefix $(BUILD) playwright-core@1.64.1
