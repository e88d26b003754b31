version: 1
kind: correction
title: Leave to the IOD the relationships that a template cannot have
evidence: >-
  By the relationship tables of PS3.3 A.35, only a CONTAINER contains, and in a dose report it has
  no properties. These rows say otherwise, so their items would break either the template or the
  IOD. The text does not say which relationship is meant, so any that the IOD allows will do.
changes:
  - template: 1419
    row: 19
    old: {relationship: CONTAINS}
    new: {}
  - template: 10002
    row: 20
    old: {relationship: HAS PROPERTIES}
    new: {}
  - template: 10003
    row: 13
    old: {relationship: CONTAINS}
    new: {}
  - template: 10022
    row: 28
    old: {relationship: CONTAINS}
    new: {}
  - template: 10022
    row: 29
    old: {relationship: CONTAINS}
    new: {}
  - template: 10022
    row: 30
    old: {relationship: CONTAINS}
    new: {}
  - template: 10034
    row: 5
    old: {relationship: CONTAINS}
    new: {}
  - template: 10042
    row: 11
    old: {relationship: CONTAINS}
    new: {}
  - template: 10042
    row: 20
    old: {relationship: CONTAINS}
    new: {}
