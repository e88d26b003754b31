# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Chest Finding or Feature Modifier
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.422
includes:
  - "6103"
  - "6104"
  - "6105"
  - "6106"
  - "6109"
  - "6138"
