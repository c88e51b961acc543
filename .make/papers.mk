# The papers' experiments, in configs/papers/, and the page of their claims. docs/guide/walkthroughs.md shows how.
#   make papers        runs each at its published trial count, or resumes it; then writes the page
#   make papers-quick  the same with fewer trials and, for the dearest, a cap on a trial's seconds
#   make papers-page   only writes the page, from the fullest run of each experiment
# ONLY=WORD picks some, DATA=FOLDER adds those that need outside data, and RUN_FLAGS goes to `rrtbench run`.

RESULTS ?= results
PAGE ?= docs/studies/reproduction.md

PAPER_NAMES := $(basename $(notdir $(sort $(wildcard configs/papers/*.yaml))))
# The longest come last, so that a run which is stopped early has the most to show.
CHOSEN_PAPERS = $(call chosen,$(filter-out sr-rrt-%,$(PAPER_NAMES)) $(filter sr-rrt-%,$(PAPER_NAMES)))

# A median needs 6 trials to have a 95% interval.
QUICK := --trials 20
QUICK_continuum-figure-14 := --trials 2
QUICK_motion-db-sizes := --trials 3
QUICK_motion-db-tables := --trials 6
QUICK_sr-rrt-public := --trials 6 --set budget.seconds=1
QUICK_sr-rrt-tables-1-2 := --trials 6 --set budget.seconds=1.5
QUICK_sr-rrt-tables-3-4 := --trials 6 --set budget.seconds=3
QUICK_ts-rrt-1500-links := --trials 6 --set budget.seconds=1
QUICK_ts-rrt-figure-6 := --trials 6 --set budget.seconds=3

# Figures that show one trial, as arguments of `rrtbench replay`.
REPLAY_ts-rrt-figure-4 := --planner rrt --planner ts-rrt --trial 0 --no-animation

# Where each paper's experiments are discussed. Links are relative to the page.
DISCUSSIONS := ts-rrt=../reference/planners.md\#ts-rrt-and-the-hybrid mgb-rrt=../reference/planners.md\#mgb-rrt \
    prot=prot.md sr-rrt=retraction.md\#what-holds-and-what-does-not motion-db=vehicles.md \
    continuum-figure-14=continuum-model.md continuum=continuum.md

.PHONY: papers papers-quick papers-page

# One at a time, since each takes every core. A failure does not stop the rest, but Ctrl-C does.
papers papers-quick: $(PROGRAM)
	@$(if $(CHOSEN_PAPERS),,echo "No experiment in configs/papers/ matches ONLY" >&2; exit 2;) failed=; \
	    $(foreach name,$(CHOSEN_PAPERS), \
	        DATA=$(call quote,$(DATA)) REPLAY=$(call quote,$(REPLAY_$(name))) .make/paper.sh $(PROGRAM) $(name) \
	            $(call quote,$(RESULTS)/$@/$(name)) $(if $(filter %-quick,$@),$(or $(QUICK_$(name)),$(QUICK))) \
	            $(RUN_FLAGS) || { [ $$? != 130 ] || exit 130; failed="$$failed $(name)"; };) \
	    $(WRITE_PAGE) || exit; [ -z "$$failed" ] || { echo "These failed:$$failed" >&2; exit 1; }

papers-page: $(PROGRAM)
	@$(WRITE_PAGE)

WRITE_PAGE = set --; for name in $(PAPER_NAMES); do for kind in papers papers-quick; do \
    folder=$(call quote,$(RESULTS))/$$kind/$$name; [ ! -f "$$folder/trials.csv" ] || set -- "$$@" "$$folder"; \
    done; done; [ $$\# != 0 ] || { echo "No results yet: run \`make papers\` or \`make papers-quick\`" >&2; exit 2; }; \
    $(PROGRAM) claims "$$@" -o $(call quote,$(PAGE)) --rules ../reference/claims.md \
    $(addprefix --see ,$(DISCUSSIONS)) && \
    echo Wrote $(call quote,$(PAGE))
