# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Grey Level Distance Zone Based Feature
extensible: true
group_version: "20190121"
uid: 1.2.840.10008.6.1.1272
codes:
  - (0GBI, IBSI, "Small Distance Emphasis")
  - (MB4I, IBSI, "Large Distance Emphasis")
  - (S1RA, IBSI, "Low Grey Level Zone Emphasis")
  - (K26C, IBSI, "High Grey Level Zone Emphasis")
  - (RUVG, IBSI, "Small Distance Low Grey Level Emphasis")
  - (DKNJ, IBSI, "Small Distance High Grey Level Emphasis")
  - (A7WM, IBSI, "Large Distance Low Grey Level Emphasis")
  - (KLTH, IBSI, "Large Distance High Grey Level Emphasis")
  - (VFT7, IBSI, "Grey Level Non-uniformity of Distance Zone Counts")
  - (7HP3, IBSI, "Normalized Grey Level Non-uniformity of Distance Zone Counts")
  - (V294, IBSI, "Zone Distance Non-uniformity")
  - (IATH, IBSI, "Normalized Zone Distance Non-uniformity")
  - (VIWW, IBSI, "Distance Zone Percentage")
  - (QK93, IBSI, "Grey Level Variance in Distance Zones")
  - (7WT1, IBSI, "Zone Distance Variance")
  - (GBDU, IBSI, "Zone Distance Entropy")
