# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Qualitative Evaluation Modifier Value
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.1286
includes:
  - "245"
  - "212"
