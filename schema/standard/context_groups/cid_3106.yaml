# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Cardiology Protocol
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.739
codes:
  - (122791, DCM, "PET Myocardial Perfusion, Rest only")
  - (122792, DCM, "PET Myocardial Perfusion, Stress only")
  - (122793, DCM, "PET Myocardial Perfusion, Rest and Stress")
  - (122795, DCM, "PET Myocardial Viability, Rest only")
  - (122796, DCM, "PET Myocardial Viability, Stress only")
  - (122797, DCM, "PET Myocardial Viability, Rest and Stress")
