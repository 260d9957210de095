# pack.yaml
format: 1
name: every-feature
title: Example County deck standards
extends: mndot-2017            # optional: a shipped name, or a path from this folder
documents: [County Manual]     # optional: listed in reports
calculations:                  # optional: named sets of checks that a job can ask for
  county: County limits
