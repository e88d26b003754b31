# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Radiation Common
table: C.36.13-1
section: C.36.13
attributes:
  - include: enhanced_content_identification
    paragraph: para_785b61c3-a12b-47d4-840b-e647239fd97f
  - include: rt_radiation_common_base
    paragraph: para_dd4cb204-1cfe-416e-81fd-bcbc1e540d01
  - keyword: TreatmentTimeLimit
    type: 3
    paragraph: para_4d4cadc3-df9a-4242-b389-9af457e00303
