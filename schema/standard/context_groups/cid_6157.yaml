# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Vascularity
extensible: true
group_version: "20050822"
uid: 1.2.840.10008.6.1.471
codes:
  - (111373, DCM, "Vascularity not present")
  - (111374, DCM, "Vascularity not assessed")
  - (111375, DCM, "Vascularity present in lesion")
  - (111376, DCM, "Vascularity present immediately adjacent to lesion")
  - (111377, DCM, "Diffusely increased vascularity in surrounding tissue")
