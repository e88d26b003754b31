# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Treatment Record Keys
table: F.5-22
section: F.5.22
attributes:
  - keyword: SpecificCharacterSet
    type: 1C
    required_if: unknown
    sentence: 34aa4b04a68d
    origin: reading
    paragraph: para_391853fe-6e2c-4558-922a-2023624a74b6
  - keyword: InstanceNumber
    type: 1
    paragraph: para_f7396180-0108-4a8e-91d5-eba08f2ef24f
  - keyword: TreatmentDate
    type: 2
    paragraph: para_46793646-bad0-448f-a909-4191156aa8e8
  - keyword: TreatmentTime
    type: 2
    paragraph: para_72bc83f2-1769-4e9f-8d2b-50fa1300cb31
  - wildcard: any
