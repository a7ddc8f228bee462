PREFIX ?= /usr/local

.PHONY: install uninstall test-install

# Passed in the environment, where spaces and quotes need no care.
install uninstall: export PREFIX := $(PREFIX)
install uninstall: export DESTDIR := $(DESTDIR)

install: all ## copy the game to PREFIX (/usr/local), under DESTDIR if that is set
	@BUILD=$(BUILD) .make/install

uninstall: ## remove what install copied
	@.make/install --remove

test-install: ## play copies installed from a fresh clone and from the packages
	@.make/need game test dist lintian
	@mkdir -p $(BUILD)
	@BUILD=$(BUILD) CC="$(CC)" CORES=$(CORES) tests/run tests/make/installed.sh
