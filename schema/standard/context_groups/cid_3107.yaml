# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Cardiology Radiopharmaceutical
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.740
codes:
  - (35321007, SCT, "Fluorodeoxyglucose F^18^")
  - (21576001, SCT, "^13^Nitrogen")
  - (79197006, SCT, "^82^Rubidium")
