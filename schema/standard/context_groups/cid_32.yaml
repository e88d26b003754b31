# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-Acquisition Modality
extensible: true
group_version: "20200118"
uid: 1.2.840.10008.6.1.1282
codes:
  - (ASMT, DCM, "Content Assessment Result")
  - (AU, DCM, "Basic Voice Audio")
  - (CTPROTOCOL, DCM, "CT Protocol")
  - (DOC, DCM, "Document")
  - (FID, DCM, "Spatial Fiducials")
  - (HC, DCM, "Hard Copy")
  - (IOL, DCM, "Intraocular Lens Calculation")
  - (KO, DCM, "Key Object Selection")
  - (M3D, DCM, "Model for 3D Manufacturing")
  - (OT, DCM, "Other")
  - (PLAN, DCM, "Plan")
  - (PR, DCM, "Presentation State")
  - (REG, DCM, "Registration")
  - (RTDOSE, DCM, "RT Dose")
  - (RTPLAN, DCM, "RT Plan")
  - (RTRECORD, DCM, "RT Treatment Record")
  - (RTSTRUCT, DCM, "RT Structure Set")
  - (RWV, DCM, "Real World Value Map")
  - (SEG, DCM, "Segmentation")
  - (SMR, DCM, "Stereometric Relationship")
  - (SR, DCM, "Structured Report Document")
  - (STAIN, DCM, "Automated Slide Stainer")
  - (TEXTUREMAP, DCM, "Texture Map")
