Instance name : four nodes
Authors       : nobody
Date          : 2020-01-02
Reference     : none
Solution
Route 1 : 1 2
Route 2 : 3
