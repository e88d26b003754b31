# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radioactivity Unit
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.737
codes:
  - (Bq, UCUM, "becquerel")
  - (MBq, UCUM, "megabecquerel")
  - (mCi, UCUM, "millicurie")
