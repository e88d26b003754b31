# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Retinal Segmentation Surface
extensible: true
group_version: "20170405"
uid: 1.2.840.10008.6.1.1153
codes:
  - (280677004, SCT, "ILM - Internal limiting membrane")
  - (128289, DCM, "Outer surface of RNFL")
  - (128290, DCM, "Outer surface of GCL")
  - (128291, DCM, "Outer surface of IPL")
  - (128292, DCM, "Outer surface of INL")
  - (128293, DCM, "Outer surface of OPL")
  - (128294, DCM, "Outer surface of HFL")
  - (76710003, SCT, "ELM - External limiting membrane")
  - (128295, DCM, "Surface between Inner and Outer Segments of the photoreceptors")
  - (128296, DCM, "Surface of the interdigitating zone between retina and RPE")
  - (128297, DCM, "Anterior surface of the RPE")
  - (128298, DCM, "Surface of the center of the RPE")
  - (128299, DCM, "Posterior surface of the RPE")
  - (128300, DCM, "Outer surface of the BM")
  - (128301, DCM, "Surface of the choroid-sclera interface")
  - (128302, DCM, "Outer surface of the CC")
