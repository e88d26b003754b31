# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Retinal Thickness Definition
extensible: true
group_version: "20110825"
uid: 1.2.840.10008.6.1.938
codes:
  - (111925, DCM, "Retinal nerve fiber layer thickness")
  - (111926, DCM, "Ganglion cell complex thickness")
  - (111927, DCM, "Total retinal thickness (ILM to IS-OS)")
  - (111928, DCM, "Total retinal thickness (ILM to RPE)")
  - (111929, DCM, "Total retinal thickness (ILM to BM)")
