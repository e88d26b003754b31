# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gray Level Run Length Based Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1199
codes:
  - (22OV, IBSI, "Short Runs Emphasis")
  - (W4KF, IBSI, "Long Runs Emphasis")
  - (V3SW, IBSI, "Low Gray Level Run Emphasis")
  - (G3QZ, IBSI, "High Gray Level Run Emphasis")
  - (HTZT, IBSI, "Short Run Low Gray Level Emphasis")
  - (GD3A, IBSI, "Short Run High Gray Level Emphasis")
  - (IVPO, IBSI, "Long Run Low Gray Level Emphasis")
  - (3KUM, IBSI, "Long Run High Gray Level Emphasis")
  - (R5YN, IBSI, "Gray Level Nonuniformity in Runs")
  - (OVBL, IBSI, "Normalized Gray Level Nonuniformity in Runs")
  - (W92Y, IBSI, "Run Length Nonuniformity")
  - (IC23, IBSI, "Normalized Run Length Nonuniformity")
  - (9ZK5, IBSI, "Run Percentage")
  - (8CE5, IBSI, "Gray Level Variance in Runs")
  - (SXLW, IBSI, "Run Length Variance")
  - (HJ9O, IBSI, "Run Entropy")
