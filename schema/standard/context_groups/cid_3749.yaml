# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PCI Procedure Result
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.246
codes:
  - (100-1, NCDR, "Successful")
  - (100-2, NCDR, "Partially successful")
  - (100-3, NCDR, "Unsuccessful")
