# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: IOL Calculation Formula
extensible: true
group_version: "20190124"
uid: 1.2.840.10008.6.1.882
codes:
  - (111760, DCM, "Haigis")
  - (111761, DCM, "Haigis-L")
  - (111762, DCM, "Holladay 1")
  - (111763, DCM, "Holladay 2")
  - (111764, DCM, "Hoffer Q")
  - (111765, DCM, "Olsen")
  - (111766, DCM, "SRKII")
  - (111767, DCM, "SRK-T")
  - (111860, DCM, "Haigis Toric")
  - (111861, DCM, "Haigis-L Toric")
  - (111862, DCM, "Barrett Toric")
  - (111863, DCM, "Barrett True-K")
  - (111864, DCM, "Barrett True-K Toric")
  - (111865, DCM, "Barrett Universal II")
