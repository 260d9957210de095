"""The array form of `engine/beams/`, module for module. A property test holds the two together.

The last axis of every array runs over the lanes. The one before it runs over the pieces of a curve,
or the supports of a beam.
"""
