# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate Imaging Types of Quality Control Standard
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1410
codes:
  - (130606, DCM, "ESUR 2012 prostate MRI acquisition requirements")
  - (130607, DCM, "PI-RADS 2.0 prostate MRI acquisition requirements")
  - (130608, DCM, "PI-RADS 2.1 prostate MRI acquisition requirements")
  - (111240, DCM, "Institutionally defined quality control standard")
