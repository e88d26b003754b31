# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Patient Position Scope
table: C.36.2.3.1-1
section: C.36.2.3.1
attributes:
  - keyword: ReferencedRTRadiationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 35cd9039bd3b
    attributes:
      - include: sop_instance_reference
  - keyword: ReferencedRTRadiationSetSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 67d93079099e
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedRTRadiationSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c088762d0246
        attributes:
          - include: sop_instance_reference
      - keyword: TreatmentPositionGroupSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a7be67b03ffd
        attributes:
          - keyword: ReferencedTreatmentPositionGroupUID
            type: 1
