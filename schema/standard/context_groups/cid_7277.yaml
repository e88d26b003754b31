# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diffusion Rate Area Over Time Unit
extensible: true
group_version: "20170413"
uid: 1.2.840.10008.6.1.1172
codes:
  - (mm2/s, UCUM, "mm2/s")
  - (um2/ms, UCUM, "um2/ms")
  - (um2/s, UCUM, "um2/s")
  - (10-6.mm2/s, UCUM, "10-6.mm2/s")
