"""Colours for maps, shared by the reports and the layer styles. Each runs from low to high in equal steps."""

# ColorBrewer's RdYlBu and RdBu (Cynthia Brewer, Apache 2.0), and viridis, plasma and twilight from matplotlib, sampled.
FIELD = ("#313695", "#4575b4", "#74add1", "#abd9e9", "#ffffbf", "#fdae61", "#f46d43", "#d73027", "#a50026")
SIGNED = ("#053061", "#2166ac", "#4393c3", "#92c5de", "#f7f7f7", "#f4a582", "#d6604d", "#b2182b", "#67001f")
MAGNITUDE = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
CYCLIC = ("#e2d9e2", "#7ba1c2", "#5e43a5", "#2f1436", "#8e2c50", "#c6896c", "#e2d9e2")
SCALES = ("#0d0887", "#6a00a8", "#b12a90", "#e16462", "#fca636")
INK, EDGE = "#111111", "#4a3f35"
BACKDROP = ("#969696", "#ffffff")

CLIPPED = 0.005
"""The share of cells at each end that lies beyond a map's colour range."""
