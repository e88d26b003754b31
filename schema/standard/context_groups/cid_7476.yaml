# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Gray Level Size Zone Based Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1200
codes:
  - (5QRC, IBSI, "Small Zone Emphasis")
  - (48P8, IBSI, "Large Zone Emphasis")
  - (XMSY, IBSI, "Low Gray Level Zone Emphasis")
  - (5GN9, IBSI, "High Gray Level Zone Emphasis")
  - (5RAI, IBSI, "Small Zone Low Gray Level Emphasis")
  - (HW1V, IBSI, "Small Zone High Gray Level Emphasis")
  - (YH51, IBSI, "Large Zone Low Gray Level Emphasis")
  - (J17V, IBSI, "Large Zone High Gray Level Emphasis")
  - (JNSA, IBSI, "Gray Level Nonuniformity of Size Zone Counts")
  - (Y1RO, IBSI, "Normalized Gray Level Nonuniformity of Size Zone Counts")
  - (4JP3, IBSI, "Zone Size Nonuniformity")
  - (VB3A, IBSI, "Normalized Zone Size Nonuniformity")
  - (P30P, IBSI, "Size Zone Percentage")
  - (BYLV, IBSI, "Gray Level Variance in Size Zones")
  - (3NSA, IBSI, "Zone Size Variance")
  - (GU8N, IBSI, "Zone Size Entropy")
