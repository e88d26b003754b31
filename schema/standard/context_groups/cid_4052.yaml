# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Phantom Device
extensible: true
group_version: "20221224"
uid: 1.2.840.10008.6.1.315
codes:
  - (706342009, SCT, "Phantom")
  - (113682, DCM, "ACR Accreditation Phantom - CT")
  - (113683, DCM, "ACR Accreditation Phantom - MR")
  - (113684, DCM, "ACR Accreditation Phantom - Mammography")
  - (113685, DCM, "ACR Accreditation Phantom - Stereotactic Breast Biopsy")
  - (113686, DCM, "ACR Accreditation Phantom - ECT")
  - (113687, DCM, "ACR Accreditation Phantom - PET")
  - (113688, DCM, "ACR Accreditation Phantom - ECT/PET")
  - (113689, DCM, "ACR Accreditation Phantom - PET Faceplate")
  - (113690, DCM, "IEC Head Dosimetry Phantom")
  - (113691, DCM, "IEC Body Dosimetry Phantom")
  - (113692, DCM, "NEMA XR21-2000 Phantom")
  - (130541, DCM, "10 cm Dosimetry Phantom")
