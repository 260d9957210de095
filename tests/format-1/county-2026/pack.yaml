format: 1
name: county-2026
title: Example County deck standards
extends: mndot-2017
