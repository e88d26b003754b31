# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lens Constant Type
extensible: true
group_version: "20190124"
uid: 1.2.840.10008.6.1.883
codes:
  - (397263007, SCT, "A-Constant")
  - (111768, DCM, "ACD Constant")
  - (111769, DCM, "Haigis a0")
  - (111770, DCM, "Haigis a1")
  - (111771, DCM, "Haigis a2")
  - (111772, DCM, "Hoffer pACD Constant")
  - (111773, DCM, "Surgeon Factor")
  - (111866, DCM, "Barrett Lens Factor")
  - (111867, DCM, "Barrett Design Factor")
