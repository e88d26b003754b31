# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Control Point General
table: C.36.2.2.5-1
section: C.36.2.2.5
attributes:
  - keyword: RTControlPointIndex
    type: 1
    checks:
      - require: this == item_number()
        sentence: 54d5f766a04e
    paragraph: para_1aaecc56-ef5d-4a48-93b0-fa174e135858
  - keyword: CumulativeMeterset
    type: 1C
    required_if: (top.RTRadiationPhysicalAndGeometricContentDetailFlag in ("FULL", "IDENT_ONLY") or top.RTRecordFlag == "YES") and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    otherwise: RTControlPointIndex == 1 or fact(control_point_value_changes)
    sentence: 7f0e8cac7e54
    origin: reading
    paragraph: para_6ba4ce93-8b34-49f5-92b5-ceccadb6207b
  - keyword: ReferencedTreatmentPositionIndex
    type: 1C
    required_if: present(top.TreatmentPositionSequence) and (RTControlPointIndex == 1 or fact(control_point_value_changes))
    sentence: 69f85788cdd3
    origin: reading
    paragraph: para_3c5df327-09cc-49bd-b94a-80b901675ce6
  - keyword: RecordedRTControlPointDateTime
    type: 1C
    required_if: RTRecordFlag == "YES" and top.SOPClassUID != "1.2.840.10008.5.1.4.1.1.481.17"
    otherwise: RTRecordFlag == "YES"
    sentence: 6aab47253f6b
    paragraph: para_bc4e98f5-02d9-4f61-b635-9fcf315461ed
  - keyword: ReferencedRadiationRTControlPointIndex
    type: 2C
    required_if: top.RTRecordFlag == "YES" and fact(control_point_was_planned)
    sentence: 4a4aa25c100a
    origin: reading
    paragraph: para_21ce7ff1-488b-400a-9794-507922850906
