# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Enhancement Pattern from PI-RADS®
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1403
codes:
  - (RID49530, RADLEX, "Early phase wash-in")
  - (RID11081, RADLEX, "Delayed phase")
  - (RID34331, RADLEX, "Persistent delayed phase")
  - '(130597, DCM, "Persistent delayed phase: Type 1 curve")'
  - (RID34332, RADLEX, "Plateau delayed phase")
  - '(130598, DCM, "Plateau delayed phase: Type 2 curve")'
  - (RID34333, RADLEX, "Washout delayed phase")
  - '(130599, DCM, "Washout delayed phase: Type 3 curve")'
  - (130600, DCM, "Positive DCE")
  - (130601, DCM, "Negative DCE")
  - (122664, DCM, "Late Contrast Enhancement")
  - (130602, DCM, "Early Contrast Enhancement")
  - (130603, DCM, "Diffuse Contrast Enhancement")
  - (130604, DCM, "Focal Contrast Enhancement")
