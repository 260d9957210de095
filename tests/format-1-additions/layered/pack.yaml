format: 1
name: layered
extends: [aashto-10, mndot-2017]
calculations: {walls: Walls}
sources: {County Manual: own document}
