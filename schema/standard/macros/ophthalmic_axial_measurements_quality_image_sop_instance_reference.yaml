# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: ReferencedSOPInstanceUID
    type: 1
  - keyword: ReferencedFrameNumber
    type: 1
    checks:
      - require: count(this) == 1
        sentence: b692341c958a
