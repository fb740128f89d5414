#!/bin/sh
# Run this in the folder where the campaign ran.
simrel-oracle crosscheck --tool 'sh always-true.sh {model} {model2}' --format ba --answers verdict --language --replay found-word/counterexample.ba --replay found-word/counterexample2.ba
