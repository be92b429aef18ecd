# Checks the proof. The sources are copied to BUILD and compiled there, because Coq writes its
# output beside them.
BUILD ?= ../build/proof
PROGRAM ?= ../build/proof_play
# Coq 8.20 deprecates some names whose successors 8.16 lacks.
COQC := timeout 300 coqc -q -w -deprecated -R . Pebblewalk

SOURCES := $(wildcard *.v support/*.v tandem/*.v)
ALL_SOURCES := $(SOURCES) compare/Extract.v

.PHONY: check driver test
.DELETE_ON_ERROR:
.SECONDARY:

check: $(SOURCES:%.v=$(BUILD)/%.vo)
	./check-assumptions $(BUILD) Theorems.v Examples.v

driver: $(BUILD)/driver

test: check driver
	python3 -B compare/compare.py $(PROGRAM) $(BUILD)/driver
	PROOF_PLAY=$(PROGRAM) PROOF_BUILD=$(BUILD) python3 -B test_checks.py

$(BUILD)/%.v: %.v
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/%.vo: $(BUILD)/%.v
	@echo coqc $*.v
	@cd $(BUILD) && $(COQC) $*.v

# Compiling Extract.v writes extracted.ml and extracted.mli.
$(BUILD)/driver: compare/driver.ml $(BUILD)/compare/Extract.vo
	cp $< $(BUILD)
	cd $(BUILD) && ocamlfind ocamlopt extracted.mli extracted.ml driver.ml -o driver

$(BUILD)/dependencies.mk: $(ALL_SOURCES)
	@mkdir -p $(@D)
	@coqdep -R . Pebblewalk $^ >$@.relative
	@sed -E 's|[^ ]*\.cm[a-z]+||g; s#(^| )(\./)?([A-Za-z][^ :]*)#\1$$(BUILD)/\3#g' $@.relative >$@

include $(BUILD)/dependencies.mk
