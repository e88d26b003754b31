# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: DX Anatomy Imaged for Animal
extensible: true
group_version: "20090717"
uid: 1.2.840.10008.6.1.814
includes:
  - "7483"
