# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ophthalmic Axial Measurements Quality Image SOP Instance Reference
table: C.8.25.16-6
section: C.8.25.16.6
attributes:
  - keyword: ReferencedSOPClassUID
    type: 1
    enumerated:
      - 1.2.840.10008.5.1.4.1.1.7.2
      - 1.2.840.10008.5.1.4.1.1.7.4
    paragraph: para_9aa6915d-a842-46e3-bf85-79adebae181c
  - keyword: ReferencedSOPInstanceUID
    type: 1
    paragraph: para_a70e09d1-f1d3-4824-958d-59632338a7ac
  - keyword: ReferencedFrameNumber
    type: 1
    checks:
      - require: count(this) == 1
        sentence: b692341c958a
    paragraph: para_bdf7001a-d7d3-4967-8500-532b264002e6
